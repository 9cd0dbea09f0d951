# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  soil: file collar_level
  setting: vertical

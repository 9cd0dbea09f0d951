# One chapter for each method of the family. `keisansho new METHOD` starts from these.
# example:synthetic.xml is a made-up boring log that comes with the program. It must not be used for design.
chapters:
  - id: boring_log
    method: soil.boring_log
    given:
      file: example:synthetic.xml

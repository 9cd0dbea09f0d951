"""Works on stored records alone. No method's code is needed, or imported."""

"""The built-in methods: a folder for each family, a module for each method."""

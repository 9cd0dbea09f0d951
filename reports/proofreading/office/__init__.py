"""What Word files and workbooks have in common: their package, equations, and cells laid out on a grid."""

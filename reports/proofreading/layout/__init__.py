"""From glyphs and strokes on a plane to rows and tables in the linear notation. It knows no file format."""

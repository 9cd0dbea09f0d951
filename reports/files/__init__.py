"""Files as bytes and text: finding, decoding, parsing and saving them."""

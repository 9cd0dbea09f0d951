"""The list of methods and example books, each method's description, and the books that `keisansho new` starts from."""

"""A package of added methods, some of them faulty on purpose."""

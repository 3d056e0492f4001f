"""A large file's sheets as raw bytes, which can be searched and counted far sooner than they can be read."""

"""A package for each page or menu of the window, with `install(window)` in its `feature`. None imports another."""

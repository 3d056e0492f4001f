"""The types of NumPy arrays that the solver uses."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

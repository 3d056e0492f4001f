"""Questions that are answered by solving variants of a plant, each from the plan that the plant already has."""

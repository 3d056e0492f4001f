"""The usual what-if questions, each as one step from a plant to another."""

"""The Orders page: when each order is covered, and why it is late."""

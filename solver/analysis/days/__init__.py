"""Planning one period day by day, so that an order due on Tuesday is made by Tuesday."""

"""What the floor really made, beside the plan, and planning on from there."""

"""The frame around the pages: menus, navigation, solving in the background, and the plan's worth and problems."""

"""The frame around the pages: menus, navigation and the welcome page."""

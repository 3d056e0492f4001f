"""Theme, fonts, language and preferences."""

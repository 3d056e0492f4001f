"""Theme, fonts, icons, language and preferences."""

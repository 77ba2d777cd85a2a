"""Steps of working that more than one method takes."""

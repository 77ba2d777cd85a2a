"""The wording of the question, from the model: first its data, and then what it asks."""

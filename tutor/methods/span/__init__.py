"""What arches, cables and bridges share: one span, whose loads and sections are placed by horizontal distance."""

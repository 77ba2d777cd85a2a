"""A paper's questions as pools of variants, from which a learning platform draws one for each student."""

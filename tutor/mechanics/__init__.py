"""What the methods share: loads on spans, kinematics, stability and force diagrams; and the solvers that check them."""

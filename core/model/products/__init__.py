"""What is bought: fasteners, and the grades of timber, panels and steel."""

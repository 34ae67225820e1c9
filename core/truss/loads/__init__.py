"""The actions on a truss, generated from its roof or given, and their combinations."""

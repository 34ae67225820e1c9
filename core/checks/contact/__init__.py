"""Timber that bears: on another member, or on its support."""

"""One joint sized with each option of a catalogue."""

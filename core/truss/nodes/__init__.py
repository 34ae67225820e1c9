"""Each node as an ordinary joint, but for its loads. It knows no analysis."""

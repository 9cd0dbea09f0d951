"""Line drawings and plots, in millimetres on the page, with y upward."""

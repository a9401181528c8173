# The lowest value that passes, by suite and figure.
{}

namespace MaxNorm.Samples.Scribble;

/// <summary>One straight move of a round brush. It covers the pixels whose centres it passes over, and label 0 erases them.</summary>
internal readonly record struct Dab(byte Label, double Radius, double X0, double Y0, double X1, double Y1)
{
    // Wherever it lands, a brush this wide covers a pixel's centre.
    private const double LeastRadius = 0.75;
    private const double Farthest = 1e8;

    public bool IsSound() => Radius is > 0 and < Farthest && Math.Abs(X0) + Math.Abs(Y0) + Math.Abs(X1) + Math.Abs(Y1) < Farthest;

    public Dab Shrunk(int factor) => new(Label, Math.Max(LeastRadius, Radius / factor), X0 / factor, Y0 / factor, X1 / factor, Y1 / factor);

    /// <summary>A box around all that it covers on a grid.</summary>
    public GridBox Bounds(GridSize size)
    {
        (int x, int width) = Covered(Math.Min(X0, X1) - Radius, Math.Max(X0, X1) + Radius, 0, size.Width);
        (int y, int height) = Covered(Math.Min(Y0, Y1) - Radius, Math.Max(Y0, Y1) + Radius, 0, size.Height);
        return new GridBox(x, y, width, height);
    }

    public void Paint(byte[] markers, GridSize size, GridBox within)
    {
        (int top, int height) = Covered(Math.Min(Y0, Y1) - Radius, Math.Max(Y0, Y1) + Radius, within.Y, within.Height);
        for (int y = top; y < top + height; y++)
        {
            (double left, double right) = Chord(y + 0.5);
            (int x, int width) = Covered(left, right, within.X, within.Width);
            markers.AsSpan(y * size.Width + x, width).Fill(Label);
        }
    }

    private static (int First, int Count) Covered(double from, double to, int first, int count)
    {
        int start = (int)Math.Clamp(Math.Ceiling(from - 0.5), first, first + count);
        return (start, (int)Math.Clamp(Math.Floor(to + 0.5), start, first + count) - start);
    }

    // The shape is convex, so a row meets it in one stretch, whose ends lie on the round caps or on the straight sides.
    private (double Left, double Right) Chord(double y)
    {
        double left = double.PositiveInfinity, right = double.NegativeInfinity;
        foreach ((double x, double rise) in (ReadOnlySpan<(double, double)>)[(X0, y - Y0), (X1, y - Y1)])
        {
            if (Math.Sqrt(Radius * Radius - rise * rise) is >= 0 and double half)
                (left, right) = (Math.Min(left, x - half), Math.Max(right, x + half));
        }

        double dx = X1 - X0, dy = Y1 - Y0, reach = Radius / Math.Sqrt(dx * dx + dy * dy);
        foreach (double side in (ReadOnlySpan<double>)[-reach, reach])
        {
            double along = (y - Y0 - side * dx) / dy, x = X0 - side * dy + along * dx;
            if (along is >= 0 and <= 1)
                (left, right) = (Math.Min(left, x), Math.Max(right, x));
        }

        return (left, right);
    }
}

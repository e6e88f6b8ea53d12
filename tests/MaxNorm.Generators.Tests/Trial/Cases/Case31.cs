// Segment a mole inside a region of interest of a dermoscopy image.
namespace Case31;

[GridLabeler(Neighborhood.Four)]
partial class Mole(byte[] image, int imageWidth, int left, int top, int side)
{
    int Pixel(Cell p) => image[(top + p.Y) * imageWidth + left + p.X];

    [Seed]
    bool? Box(Cell p)
    {
        if (p.X == side / 2 && p.Y == side / 2) return true;
        if (Math.Min(p.X, p.Y) == 0 || Math.Max(p.X, p.Y) == side - 1) return false;
        return null;
    }

    [Pairwise]
    double Affinity(Cell p, Cell q, bool differ) => differ ? Math.Exp(-Math.Pow(Pixel(p) - Pixel(q), 2) / (2 * 20 * 20)) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(160, 120, (x, y) => Scenes.Hypot(x - 95, y - 62) < 27 + 4 * Math.Sin(x / 6.0 + y / 9.0) ? 1 : 0);
        var labeler = new Mole(scene.Bytes(k => k == 0 ? 190 : 85, noise: 5), 160, left: 55, top: 22, side: 80);
        var size = new GridSize(80, 80);
        var mole = new bool[80 * 80];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, mole);
        return Enumerable.Range(0, mole.Length)
            .Average(i => mole[i] == (scene.Truth[(22 + i / 80) * 160 + 55 + i % 80] == 1) ? 1.0 : 0);
    }
}

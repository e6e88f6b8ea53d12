// Cut a product out of a studio photograph.
namespace Case50;

readonly record struct Rgb(byte R, byte G, byte B)
{
    public float DistanceTo(Rgb other) => (float)Scenes.Hypot(R - other.R, G - other.G, B - other.B);
}

[GridLabeler(Neighborhood.Eight)]
partial record Cutout(Rgb[] Pixels, int Width, int Height, int Click)
{
    [Seed]
    bool? Known(Cell p)
    {
        if (p.X == 0 || p.Y == 0 || p.X == Width - 1 || p.Y == Height - 1) return false;
        return p.Index == Click ? true : null;
    }

    [Pairwise] float Edge(Cell p, Cell q, bool differ) => differ ? 1 / (1 + Pixels[p.Index].DistanceTo(Pixels[q.Index])) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(120, 120, 1, 46, seed: 3);
        byte[] raw = scene.Interleaved(k => k == 0 ? [235, 235, 230] : [180, 60, 50], noise: 4);
        Rgb[] pixels = [.. raw.Chunk(3).Select(c => new Rgb(c[0], c[1], c[2]))];
        var labeler = new Cutout(pixels, 120, 120, scene.Center(1));
        var size = new GridSize(120, 120);
        var product = new bool[pixels.Length];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, product);
        return scene.Score(product, k => k == 1);
    }
}

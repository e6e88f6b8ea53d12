// Separate a leaf from the soil in a field photograph.
namespace Case59;

struct Pixel
{
    public byte R, G, B;
    public readonly int ExcessGreen => 2 * G - R - B;
}

[GridLabeler(Neighborhood.Four)]
partial class Leaf(Pixel[,] photo, bool?[,] strokes)
{
    [Seed] bool? Stroke(Cell p) => strokes[p.Y, p.X];

    [Pairwise]
    double Link(Cell p, Cell q, bool a, bool b)
    {
        double step = photo[p.Y, p.X].ExcessGreen - photo[q.Y, q.X].ExcessGreen;
        double similarity = Math.Exp(-step * step / 2000);
        return a == b ? similarity : 0;
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(110, 90, 1, 38, seed: 32);
        Pixel[] pixels = [.. scene.Interleaved(k => k == 0 ? [120, 95, 70] : [70, 160, 60], noise: 4)
            .Chunk(3).Select(c => new Pixel { R = c[0], G = c[1], B = c[2] })];
        var labeler = new Leaf(scene.Rect(pixels), scene.Rect(scene.Marks<bool?>(k => k == 1)));
        var size = new GridSize(110, 90);
        var leaf = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, leaf);
        return scene.Score(leaf, k => k == 1);
    }
}

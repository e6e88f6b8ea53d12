// Find the lungs in a CT slice, inside the body's outline.
namespace Case32;

[GridLabeler(Neighborhood.Eight)]
sealed partial class Lungs(short[,] hounsfield, bool[,] body)
{
    const int Threshold = -400;

    [Mask] bool InBody(Cell p) => body[p.Y, p.X];

    [Unary]
    int Density(Cell p, bool lung)
    {
        int above = hounsfield[p.Y, p.X] - Threshold;
        return Math.Max(0, lung ? above : -above);
    }

    [Pairwise]
    int Smooth(Cell p, Cell q, bool differ)
    {
        if (!differ) return 0;
        return Math.Max(0, 250 - Math.Abs(hounsfield[p.Y, p.X] - hounsfield[q.Y, q.X]));
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(128, 128, (x, y) =>
            Scenes.Hypot((Math.Abs(x - 64) - 27) / 20.0, (y - 62) / 33.0) < 1 ? 2
            : Scenes.Hypot(x - 64, (y - 64) * 1.2) < 60 ? 1 : 0);
        short[] ct = [.. scene.Floats(k => k == 0 ? -1000 : k == 1 ? 40 : -820, noise: 60).Select(v => (short)v)];
        var labeler = new Lungs(scene.Rect(ct), scene.Rect(scene.Map(i => scene.Truth[i] > 0)));
        var size = new GridSize(128, 128);
        var lung = new bool[128 * 128];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, lung);
        return scene.Score(lung, k => k == 2);
    }
}

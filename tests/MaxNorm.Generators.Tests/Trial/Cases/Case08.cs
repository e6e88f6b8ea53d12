// Find graphite nodules in a micrograph of cast iron.
namespace Case08;

[GridLabeler(Neighborhood.Four)]
partial class Nodules(byte[,] micrograph)
{
    int Gray(Cell p) => micrograph[p.X, p.Y];

    [Unary] int Fit(Cell p, bool graphite) => Math.Abs(Gray(p) - (graphite ? 40 : 190));

    [Pairwise] int Edge(Cell p, Cell q, bool differ) => differ ? Math.Max(0, 110 - Math.Abs(Gray(p) - Gray(q))) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(120, 120, 16, 12, seed: 34);
        var labeler = new Nodules(scene.Rect(scene.Bytes(k => k == 0 ? 190 : 40, noise: 16)));
        var size = new GridSize(120, 120);
        var graphite = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, graphite);
        return scene.Score(graphite, k => k > 0);
    }
}

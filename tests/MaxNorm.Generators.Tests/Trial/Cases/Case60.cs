// Find the hands in front of a time-of-flight camera, whose dropouts are NaN.
namespace Case60;

[GridLabeler(Neighborhood.Four)]
partial class Hands(float[] metres, float reach)
{
    [Unary] float Near(Cell p, bool hand) => Math.Max(0, hand ? metres[p.Index] - reach : reach - metres[p.Index]);

    [Pairwise]
    float Surface(Cell p, Cell q, bool differ) => differ ? Math.Max(0, 0.2f - Math.Abs(metres[p.Index] - metres[q.Index])) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(128, 96, 2, 26, seed: 42);
        float[] metres = scene.Floats(k => k == 0 ? 1.6 : 0.5, noise: 0.02);
        var random = new Random(42);
        for (int n = 0; n < 60; n++) metres[random.Next(metres.Length)] = float.NaN;
        var labeler = new Hands(metres, reach: 1.05f);
        var size = new GridSize(128, 96);
        var hands = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, hands);
        return scene.Score(hands, k => k > 0);
    }
}

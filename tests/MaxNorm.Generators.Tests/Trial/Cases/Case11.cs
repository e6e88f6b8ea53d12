// Find the sky in a 360-degree panorama.
namespace Case11;

[GridLabeler(Neighborhood.Four, Wrap = Axes.X)]
readonly partial struct Sky(float[] skyness)
{
    [Unary] UnaryTable<float> Evidence(Cell p) => new(skyness[p.Index], 1 - skyness[p.Index]);

    // Sky is never below ground.
    [Pairwise(0, 1)] static ReadOnlySpan<float> Downward => [0, float.PositiveInfinity, 0, 0];

    [Pairwise(1, 0)] float Sideways(Cell p, Cell q, bool differ) => differ ? 0.6f : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Layers(160, 80, 2, seed: 7);
        var labeler = new Sky(scene.Chances(k => k == 0 ? 0.8 : 0.2, noise: 0.13));
        var size = new GridSize(160, 80);
        var sky = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, sky);
        return scene.Score(sky, k => k == 0);
    }
}

// Smooth a network's cloud probabilities into a cloud mask.
namespace Case12;

[GridLabeler(Neighborhood.Eight)]
readonly partial struct Clouds(float[] probability)
{
    [Unary]
    UnaryTable<float> Cloud(Cell p)
    {
        float cloud = probability[p.Index];
        return new(1 - cloud, cloud);
    }

    [Pairwise] static ReadOnlySpan<float> Smooth => [0, 0.65f, 0.65f, 0];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(150, 110, 6, 22, seed: 33);
        var labeler = new Clouds(scene.Chances(k => k == 0 ? 0.2 : 0.8, noise: 0.12));
        var size = new GridSize(150, 110);
        var cloudy = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, cloudy);
        return scene.Score(cloudy, k => k > 0);
    }
}

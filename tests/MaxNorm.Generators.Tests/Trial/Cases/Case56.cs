// Find the drivable road in a camera frame from a mark on it and one on either side.
namespace Case56;

[GridLabeler(Neighborhood.Eight)]
partial class Road(float[] luminance, bool?[] marks)
{
    const float Sigma = 0.1f;

    [Seed] bool? Mark(Cell p) => marks[p.Index];

    [Pairwise]
    float Weight(Cell p, Cell q, bool differ)
    {
        float step = luminance[p.Index] - luminance[q.Index];
        return MathF.Exp(-step * step / (2 * Sigma * Sigma));
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Band(150, 84, 17, seed: 52);
        var labeler = new Road(scene.Floats(k => k == 1 ? 0.25 : 0.65, noise: 0.02), scene.Marks<bool?>(k => k == 1));
        var size = new GridSize(150, 84);
        var road = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, road);
        return scene.Score(road, k => k == 1);
    }
}

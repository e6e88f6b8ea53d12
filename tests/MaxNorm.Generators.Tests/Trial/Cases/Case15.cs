// Map sea ice in a radar image, leaving out the land.
namespace Case15;

[GridLabeler(Neighborhood.Four)]
partial class SeaIce(float[] decibels, bool[] land)
{
    [Mask] bool Land(Cell p) => land[p.Index];

    [Unary] float Backscatter(Cell p, bool ice) => MathF.Abs(decibels[p.Index] - (ice ? -11 : -23));

    [Pairwise] float Floe(Cell p, Cell q, bool differ) => differ ? 7.5f : 0;
}

static class Job
{
    public static double Run()
    {
        var floes = Scenes.Blobs(140, 110, 10, 16, seed: 39);
        var scene = Scenes.Draw(140, 110, (x, y) => x < 22 + 8 * Math.Sin(y / 14.0) ? 2 : Math.Min(1, floes.Truth[y * 140 + x]));
        float[] decibels = scene.Floats(k => k == 0 ? -23 : k == 1 ? -11 : -7, noise: 1.8);
        var labeler = new SeaIce(decibels, scene.Map(i => scene.Truth[i] == 2));
        var size = new GridSize(140, 110);
        var ice = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, ice);
        return scene.Score(ice, k => k == 1);
    }
}

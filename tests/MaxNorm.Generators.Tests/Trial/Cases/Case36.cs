// Divide an elevation model into the catchments of its lakes.
namespace Case36;

[GridLabeler(Neighborhood.Eight)]
partial class Catchments(float[][] metres, ushort[][] lakes)
{
    const float Ceiling = 9000;

    [Seed] ushort? Lake(Cell p) => lakes[p.Y][p.X] == 0 ? null : lakes[p.Y][p.X];

    [Pairwise] float Divide(Cell p, Cell q, bool differ) => differ ? Ceiling - (metres[p.Y][p.X] + metres[q.Y][q.X]) / 2 : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(120, 100, 7, seed: 27);
        int[] toRidge = scene.Distance(scene.OnOutline);
        float[] metres = Scenes.AddNoise(scene.Map(i => 600 + 900 * MathF.Exp(-toRidge[i] / 8f)), sigma: 4, seed: 27);
        var labeler = new Catchments(scene.Rows(metres), scene.Rows(scene.Marks(k => (ushort)k)));
        var size = new GridSize(120, 100);
        var basins = new ushort[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, basins);
        return scene.Score(basins, k => (ushort)k);
    }
}

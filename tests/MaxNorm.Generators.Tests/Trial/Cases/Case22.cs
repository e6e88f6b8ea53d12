// Delineate farm fields in an NDVI image from one point in each.
namespace Case22;

[GridLabeler(Neighborhood.Four)]
partial class Fields(float[] ndvi, int[] parcels)
{
    [Seed] int? Parcel(Cell p) => parcels[p.Index] > 0 ? parcels[p.Index] : null;

    [Pairwise] float Hedge(Cell p, Cell q, bool differ) => differ ? 2 - MathF.Abs(ndvi[p.Index] - ndvi[q.Index]) : 0;
}

static class Job
{
    public static double Run()
    {
        int rows = 90, columns = 140;
        var scene = Scenes.Mosaic(columns, rows, 12, seed: 35);
        var labeler = new Fields(scene.Floats(k => 0.07 * k, noise: 0.004), scene.Marks(k => k));
        var size = new GridSize(rows, columns);
        var fields = new int[rows * columns];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, fields);
        return scene.Score(fields, k => k);
    }
}

// Outline a tumour in an MRI volume from a click inside and a click outside.
namespace Case33;

[GridLabeler(Neighborhood.Six)]
partial class Tumour(ushort[,,] mri, int inside, int outside)
{
    [Seed] bool? Clicks(Cell p) => p.Index == inside ? true : p.Index == outside ? false : null;

    [Pairwise]
    ushort Boundary(Cell p, Cell q, bool differ) =>
        (ushort)(differ ? ushort.MaxValue - Math.Abs(mri[p.Z, p.Y, p.X] - mri[q.Z, q.Y, q.X]) : 0);
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(38, 34, 1, 12, seed: 8, depth: 30);
        ushort[,,] mri = scene.Volume(scene.Words(k => k == 0 ? 900 : 2100, noise: 50));
        var labeler = new Tumour(mri, scene.Center(1), scene.Center(0));
        var size = new GridSize(mri.GetLength(2), mri.GetLength(1), mri.GetLength(0));
        var tumour = new bool[mri.Length];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, tumour);
        return scene.Score(tumour, k => k == 1);
    }
}

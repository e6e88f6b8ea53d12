// Outline the nuclei in a DAPI image from their detected centers.
namespace Case05;

[GridLabeler(Neighborhood.Four)]
partial class Nuclei(ushort[] dapi, int[] markers)
{
    [Seed] int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    int Gradient(Cell p, Cell q, bool differ) => differ ? Math.Abs(dapi[p.Index] - dapi[q.Index]) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(128, 128, 14, 13, seed: 31);
        var labeler = new Nuclei(scene.Words(k => k == 0 ? 300 : 2400, noise: 70), scene.Marks(k => k + 1));
        var size = new GridSize(128, 128);
        var nuclei = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, nuclei);
        return scene.Score(nuclei, k => k + 1);
    }
}

// Outline the bright lumen of an artery in an angiogram.
namespace Case46;

[GridLabeler(Neighborhood.Four)]
partial class Lumen(byte[] image, sbyte[] hints)
{
    [Seed] bool? Hint(Cell p) => hints[p.Index] == 0 ? null : hints[p.Index] > 0;

    // An outline is cheap only where the inside is the brighter side.
    [Pairwise]
    PairTable<int> Outline(Cell p, Cell q)
    {
        int rise = image[q.Index] - image[p.Index];
        return new(0, 255 - Math.Max(0, rise), 255 - Math.Max(0, -rise), 0);
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Band(140, 90, 13, seed: 13);
        var labeler = new Lumen(scene.Bytes(k => k == 1 ? 200 : 70, noise: 5), scene.Marks(k => (sbyte)(k == 1 ? 1 : -1)));
        var size = new GridSize(140, 90);
        var lumen = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, lumen);
        return scene.Score(lumen, k => k == 1);
    }
}

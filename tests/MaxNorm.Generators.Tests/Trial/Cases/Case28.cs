// Sharpen a network's quarter-size mask of a pet against the full photograph.
namespace Case28;

[GridLabeler(Neighborhood.Four)]
partial class Upsampler(byte[,] photo, float[,] coarse)
{
    [Unary]
    UnaryTable<float> Prior(Cell p)
    {
        float pet = coarse[p.Y / 4, p.X / 4];
        return new(ifFalse: pet, ifTrue: 1 - pet);
    }

    [Pairwise] float Edge(Cell p, Cell q, bool differ) => differ ? 1 - Math.Abs(photo[p.Y, p.X] - photo[q.Y, q.X]) / 100f : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(128, 96, 1, 40, seed: 22);
        byte[,] photo = scene.Rect(scene.Bytes(k => k == 0 ? 170 : 70, noise: 4));
        var coarse = new float[24, 32];
        float[] chance = scene.Chances(k => k == 0 ? 0.15 : 0.85, noise: 0.1);
        for (int i = 0; i < chance.Length; i++) coarse[i / 128 / 4, i % 128 / 4] += chance[i] / 16;
        var labeler = new Upsampler(photo, coarse);
        var size = new GridSize(128, 96);
        var pet = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, pet);
        return scene.Score(pet, k => k == 1);
    }
}

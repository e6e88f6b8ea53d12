// Separate tree crowns in a drone image from predicted affinities.
namespace Case39;

[GridLabeler(Neighborhood.Four, Partition = true)]
partial class Crowns(float[] right, float[] down, float[] farRight, float[] farDown)
{
    [Pairwise] float Join(Cell p, Cell q, bool differ) => differ ? (q.Y == p.Y ? right : down)[p.Index] : 0;

    [Pairwise(6, 0), Pairwise(0, 6)]
    float Separate(Cell p, Cell q, bool differ)
    {
        float apart = 1 - (q.Y == p.Y ? farRight : farDown)[p.Index];
        return differ ? apart : 0;
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(110, 110, 18, seed: 47);
        var labeler = new Crowns(
            scene.Affinity(1, 0, 0, noise: 0.08, seed: 1), scene.Affinity(0, 1, 0, noise: 0.08, seed: 2),
            scene.Affinity(6, 0, 0, noise: 0.08, seed: 3), scene.Affinity(0, 6, 0, noise: 0.08, seed: 4));
        var size = new GridSize(110, 110);
        var crowns = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, crowns);
        return scene.Match(crowns);
    }
}

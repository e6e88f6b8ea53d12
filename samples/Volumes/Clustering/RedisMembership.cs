using Orleans.Configuration;
using StackExchange.Redis;

namespace MaxNorm.Samples.Volumes;

/// <summary>The Redis server that holds Orleans' list of workers, and nothing else of a job.</summary>
internal static class RedisMembership
{
    public static void Name(ClusterOptions cluster) => cluster.ClusterId = cluster.ServiceId = "maxnorm-volumes";

    /// <summary>
    /// Tries the address, so that a wrong one gets a plain error. No message repeats it, as it may hold a password.
    /// </summary>
    public static async Task<ConfigurationOptions> CheckAsync(string address, CancellationToken cancellation)
    {
        ConfigurationOptions options = Parse(address);
        try
        {
            await using ConnectionMultiplexer redis = await ConnectionMultiplexer.ConnectAsync(options).WaitAsync(cancellation);
            await redis.GetDatabase().PingAsync();
            return options;
        }
        catch (Exception failure) when (failure is RedisException or RedisTimeoutException)
        {
            string server = EndPointCollection.ToString(options.EndPoints[0]);
            throw new SampleException($"Redis at {server} does not answer, or wants another password.", failure);
        }
    }

    private static ConfigurationOptions Parse(string address)
    {
        const string Form = "--cluster takes a Redis address, such as host:6379 or host:6379,password=secret.";
        try
        {
            return ConfigurationOptions.Parse(address) is { EndPoints.Count: > 0 } options && !address.Split(',')[0].Contains('/')
                ? options
                : throw new SampleException(Form);
        }
        catch (ArgumentException failure)
        {
            throw new SampleException(Form, failure);
        }
    }
}

using System.Runtime.ExceptionServices;

namespace Resolver.Syntax;

/// <summary>
/// Runs work on a stack deep enough for the tallest formula that the readers accept, so that the code can recurse as the
/// definitions do. The stack is only reserved: pages that are never reached cost nothing.
/// </summary>
internal static class DeepStack
{
    private const int Bytes = 1 << 30;

    [ThreadStatic]
    private static bool _isDeep;

    public static T Run<T>(Func<T> work)
    {
        if (_isDeep)
            return work();
        var task = Start(work);
        ((IAsyncResult)task).AsyncWaitHandle.WaitOne();
        if (task.Exception?.InnerException is { } failure)
            ExceptionDispatchInfo.Throw(failure);
        return task.Result;
    }

    public static Task<T> Start<T>(Func<T> work)
    {
        var completion = new TaskCompletionSource<T>();
        void Body()
        {
            _isDeep = true;
            try
            {
                completion.SetResult(work());
            }
            catch (Exception failure)
            {
                completion.SetException(failure);
            }
        }

        new Thread(Body, Bytes) { IsBackground = true }.Start();
        return completion.Task;
    }
}

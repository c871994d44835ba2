import axios from 'axios';
import { loading, toast } from 'vue-element-bridge';

const client = axios.create({ baseURL: '/api' });

/** Shows a loader if the request is slow, and a toast if it fails. It rejects as axios does. */
export async function request(config) {
  try {
    return (await loading.during(client(config))).data;
  } catch (error) {
    if (!axios.isCancel(error)) toast.error('That did not work. Please try again.', { group: true });
    throw error;
  }
}

// The translations are model-written.

/** The texts that the built-in elements show by default. */
export interface Labels {
  ok: string;
  cancel: string;
  close: string;
  back: string;
  loading: string;
  notifications: string;
  more: string;
}

type Words = [
  ok: string,
  cancel: string,
  close: string,
  back: string,
  loading: string,
  notifications: string,
  more: string,
];

const WORDS: Record<string, Words | undefined> & { en: Words } = {
  en: ['OK', 'Cancel', 'Close', 'Back', 'Loading', 'Notifications', 'More'],
  zh: ['确定', '取消', '关闭', '返回', '加载中', '通知', '更多'],
  'zh-hant': ['確定', '取消', '關閉', '返回', '載入中', '通知', '更多'],
  ja: ['OK', 'キャンセル', '閉じる', '戻る', '読み込み中', '通知', 'その他'],
  ko: ['확인', '취소', '닫기', '뒤로', '불러오는 중', '알림', '더 보기'],
  es: ['Aceptar', 'Cancelar', 'Cerrar', 'Atrás', 'Cargando', 'Notificaciones', 'Más'],
  pt: ['OK', 'Cancelar', 'Fechar', 'Voltar', 'Carregando', 'Notificações', 'Mais'],
  fr: ['OK', 'Annuler', 'Fermer', 'Retour', 'Chargement', 'Notifications', 'Plus'],
  de: ['OK', 'Abbrechen', 'Schließen', 'Zurück', 'Wird geladen', 'Benachrichtigungen', 'Mehr'],
  ru: ['ОК', 'Отмена', 'Закрыть', 'Назад', 'Загрузка', 'Уведомления', 'Ещё'],
  ar: ['حسنًا', 'إلغاء', 'إغلاق', 'رجوع', 'جارٍ التحميل', 'الإشعارات', 'المزيد'],
};

/**
 * Falls back to English for other languages. It accepts `zh_TW` as well as `zh-TW`, because servers often write that.
 */
export function labelsIn(locale: string): Labels {
  const [language = '', ...subtags] = locale.trim().toLowerCase().split(/[-_]/);
  const isTraditional = language === 'zh' && /^(hant|tw|hk|mo)$/.test(subtags[0] ?? '');
  const key = isTraditional ? 'zh-hant' : language;
  const [ok, cancel, close, back, loading, notifications, more] =
    (Object.hasOwn(WORDS, key) && WORDS[key]) || WORDS.en;
  return { ok, cancel, close, back, loading, notifications, more };
}
